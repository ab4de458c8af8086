import { modelClass } from "../instances/classes";
import { outputWatchers } from "../output";
import { getService } from "./data-model";

modelClass("LogService", { events: ["MessageOut"] });

const LOG_SERVICE = getService("LogService");

// What `print` writes is not passed on.
outputWatchers.push((severity, message) => {
	const { MessageError, MessageWarning } = Enum.MessageType;
	LOG_SERVICE.fire("MessageOut", message, severity === "error" ? MessageError : MessageWarning);
});
