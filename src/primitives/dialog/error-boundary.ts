import React from "@rbxts/react";

interface BoundaryProps extends React.PropsWithChildren {
	readonly onError: (problem: unknown) => void;
}

interface BoundaryState {
	readonly hasFailed?: boolean;
}

class Boundary extends React.Component<BoundaryProps, BoundaryState> {
	public static getDerivedStateFromError = (): BoundaryState => ({ hasFailed: true });

	public state: BoundaryState = {};

	public componentDidCatch(problem: unknown): void {
		this.props.onError(problem);
	}

	public render(): React.ReactNode {
		return this.state.hasFailed ? undefined : this.props.children;
	}
}

/** Unmounts its children if one throws, and keeps that error from the rest of the GUI. */
export const ErrorBoundary = React.ReactComponent(Boundary);
