import { createContext } from "@rbxts/react";

/** Whether an Item is in a row of the list that an empty Content makes. */
export const RowContext = createContext(false);
