//!optimize 2

// A spring obeys x'' = -2ζω x' - ω² x, where x is the distance from the target, ω the speed and ζ the damper.
// In every regime its solution is x(t) = p(t) x₀ + q(t) d, where the drive d is v₀ + λ x₀.

/** What all springs of one speed and damper have in common. */
export interface Oscillator {
	readonly speed: number;
	readonly damper: number;
	/** λ, the slowest rate of decay, in 1/s. */
	readonly decay: number;
	/** The regime's second rate, in 1/s: the ringing if underdamped, the gap between both decays if overdamped. */
	readonly beat: number;
	readonly weights: Weights;
	/** Seconds to rest, for a spring that starts with no velocity and within `NEAR` of its target. */
	readonly restTime: number;
}

type Weights = (oscillator: Oscillator, time: number) => LuaTuple<[p: number, q: number]>;

/** A spring rests once it stays within this share of its reach: half a pixel in a thousand. */
const REST_SHARE = 5e-4;
/** Beyond this reach it rests within the same half a unit, so that a large counter does not jump at its end. */
export const NEAR = 1000;
/** A double has no digits for a smaller share. */
const LEAST_SHARE = 1e-16;
/** Of the speed and the damper. More would look the same, and their squares must stay finite. */
const MOST = 1e9;

const underdamped: Weights = ({ decay, beat }, time) => {
	const envelope = math.exp(-decay * time);
	return $tuple(envelope * math.cos(beat * time), (envelope * math.sin(beat * time)) / beat);
};

const critical: Weights = ({ decay }, time) => {
	const envelope = math.exp(-decay * time);
	return $tuple(envelope, envelope * time);
};

const overdamped: Weights = ({ decay, beat }, time) => {
	const envelope = math.exp(-decay * time);
	return $tuple(envelope, (envelope * (1 - math.exp(-beat * time))) / beat);
};

/** Solves e^(-λt) (distance + drive min(t, 1 / beat)) = share, whose left side bounds |x| / reach. */
function solveRest(decay: number, beat: number, distance: number, drive: number, share: number): number {
	if (decay === 0) return math.huge;
	// From a guess of ten time constants, each round gains a digit.
	let time = 10 / decay;
	for (const _ of $range(1, 2)) {
		time = math.max(math.log((distance + drive * math.min(time, 1 / beat)) / share), 1) / decay;
	}
	return time;
}

function createOscillator(givenSpeed: number, givenDamper: number): Oscillator {
	const [speed, damper] = [math.min(givenSpeed, MOST), math.min(givenDamper, MOST)];
	const root = math.sqrt(math.abs(1 - damper * damper));
	let [weights, decay, beat] = [underdamped, damper * speed, speed * root];
	if (beat === 0) weights = critical;
	// ω / (ζ + root) equals ω (ζ - root), without the cancellation.
	else if (damper > 1) [weights, decay, beat] = [overdamped, speed / (damper + root), 2 * beat];
	return { speed, damper, decay, beat, weights, restTime: solveRest(decay, beat, 1, decay, REST_SHARE) };
}

let latest = createOscillator(1, 1);

/** Springs tend to start in runs of the same settings, which then share one oscillator. */
export function oscillatorOf(speed: number, damper: number): Oscillator {
	if (latest.speed !== speed || latest.damper !== damper) latest = createOscillator(speed, damper);
	return latest;
}

/** Seconds until a component rests. Up to `NEAR` it is measured against its own reach, so the unit does not matter. */
export function timeToRest(oscillator: Oscillator, distance: number, velocity: number): number {
	if (velocity === 0 && math.abs(distance) <= NEAR) return distance === 0 ? 0 : oscillator.restTime;
	const { speed, decay, beat } = oscillator;
	if (decay === 0) return math.huge;
	const reach = math.max(math.abs(distance), math.abs(velocity) / speed);
	const share = math.clamp((REST_SHARE * NEAR) / reach, LEAST_SHARE, REST_SHARE);
	return solveRest(decay, beat, math.abs(distance) / reach, math.abs(velocity + decay * distance) / reach, share);
}

/** The velocity obeys the same equation as the position, so the same weights give it. */
export function velocityOf(oscillator: Oscillator, p: number, q: number, distance: number, drive: number): number {
	const { speed, damper, decay } = oscillator;
	const velocity = drive - decay * distance;
	const acceleration = -speed * (speed * distance + 2 * damper * velocity);
	return p * velocity + q * (acceleration + decay * velocity);
}
