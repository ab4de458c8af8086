/** Returns a function that ends all these connections. */
export function disconnector(connections: readonly RBXScriptConnection[]): () => void {
	return () => {
		for (const connection of connections) connection.Disconnect();
	};
}
