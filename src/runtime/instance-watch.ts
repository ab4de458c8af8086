/**
 * Runs an effect on the instance in a ref, with no render when that changes. React empties a ref and fills it again in
 * one commit whenever the ref function is new, so the effect is cleaned up only if the ref is still empty afterwards.
 */
export class InstanceWatch<T extends Instance> {
	private given?: T;
	private watched?: T;
	private cleanUp?: () => void;
	private isMounted = false;

	public constructor(private readonly effect: (instance: T) => (() => void) | undefined) {}

	public readonly ref = (instance: T | undefined): void => {
		this.given = instance;
		if (instance) this.sync();
		else if (this.watched) task.defer(() => this.sync());
	};

	/** The body of a layout effect. Run that again to start the effect afresh. */
	public readonly mount = (): (() => void) => {
		this.isMounted = true;
		this.sync();
		return () => {
			this.isMounted = false;
			this.sync();
		};
	};

	private sync(): void {
		const instance = this.isMounted ? this.given : undefined;
		if (instance === this.watched) return;
		const { cleanUp } = this;
		this.watched = instance;
		this.cleanUp = undefined;
		cleanUp?.();
		this.cleanUp = instance && this.effect(instance);
	}
}
