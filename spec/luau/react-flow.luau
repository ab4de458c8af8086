-- What React-Flow lets Luau do and TypeScript would not. Each case returns what it saw, and what it should have seen.
local Packages = script.Parent.Packages
local Flowstate = require(Packages.Flowstate)
local React = require(Packages.React)

local e = React.createElement
local Spring, Tween = Flowstate.Spring, Flowstate.Tween
local SECOND = TweenInfo.new(1, Enum.EasingStyle.Linear)

local cases = {}

cases["calls back with the instance of a ref among the bindings"] = function(kit)
	local seen = {}
	kit.mount(function(name)
		local ref = React.useRef(nil)
		Flowstate.useBindings(function(frame)
			table.insert(seen, if frame then frame.ClassName else "nil")
		end, { ref }, false)
		return e(name, { ref = ref })
	end, "Frame")("TextLabel")
	return { seen[1], seen[#seen] }, { "Frame", "TextLabel" }
end

cases["lets an effect return what update and playAnimation return"] = function(kit)
	local value, values
	local render = kit.mount(function(n)
		local update, playAnimation
		value, update = Flowstate.useTween({ start = 0, info = SECOND })
		values, playAnimation = Flowstate.useGroupAnimation({
			go = Flowstate.useAnimation({ x = Tween({ target = n, info = SECOND }) }),
		}, { x = 0 })
		React.useEffect(function()
			return update({ target = n })
		end, { n })
		React.useLayoutEffect(function()
			return playAnimation("go")
		end, { n })
	end, 1)
	render(2)
	kit.step(1)
	return { value:getValue(), values.x:getValue() }, { 2, 2 }
end

cases["refuses a state with no target or info only when it is played"] = function(kit)
	local values, playAnimation
	local render = kit.mount(function(target)
		values, playAnimation = Flowstate.useGroupAnimation({
			spring = Flowstate.useAnimation({ x = Spring({ target = target }) }),
			tween = Flowstate.useAnimation({ x = Tween({ target = 1 }) }),
		}, { x = 0 })
	end, nil)
	local _, noTarget = pcall(playAnimation, "spring")
	local _, noInfo = pcall(playAnimation, "tween")
	render(3)
	playAnimation("spring", true)
	return { noTarget, noInfo, values.x:getValue() }, {
		'useGroupAnimation: "x" in state "spring" is a spring with no target',
		'useGroupAnimation: "x" in state "tween" is a tween with no info',
		3,
	}
end

cases["takes false for an option that is absent"] = function(kit)
	local spring, update, tween, values
	kit.mount(function()
		spring, update = Flowstate.useSpring({ start = 0, target = false, speed = false, force = false })
		tween = Flowstate.useTweenValue({ start = false, target = 4, info = SECOND, delay = false })
		values = Flowstate.useGroupAnimation({
			go = Flowstate.useSequenceAnimation({
				{ timestamp = 0, x = Spring({ target = 1, start = false, force = false, delay = false }), y = false },
				false,
				{ timestamp = 0, y = Tween({ target = 2, info = SECOND, startImmediate = false }) },
			}),
		}, { x = 0, y = 0 }, { state = "go" })
	end)
	update({ target = 3, start = false, delay = false, force = false, damper = false })
	update({ target = false })
	kit.step(5)
	return { spring:getValue(), tween:getValue(), values.x:getValue(), values.y:getValue() }, { 3, 4, 1, 2 }
end

cases["takes false for the start and the target of a boolean"] = function(kit)
	local value, update
	kit.mount(function()
		value, update = Flowstate.useTween({ start = false, info = SECOND })
	end)
	update({ target = true }, true)
	update({ start = false, target = true })
	local restarted = value:getValue()
	kit.step(1)
	update({ target = false }, true)
	return { restarted, value:getValue(), Spring({ start = false, target = true }).start }, { false, false, false }
end

cases["still names a misspelt option that is false"] = function()
	local _, problem = pcall(Spring, { target = 1, dealy = false })
	return string.match(problem, "^[^;]*"), 'Spring: unknown option "dealy"'
end

cases["lets update give a tween its info"] = function(kit)
	local value, update, waiting, start
	kit.mount(function()
		value, update = Flowstate.useTween({ start = 0 })
		waiting, start = Flowstate.useTween({ start = 0, target = 4 })
	end)
	local _, problem = pcall(update, { target = 9 })
	update({ target = 2, info = SECOND })
	start({ info = SECOND })
	kit.step(0.5)
	return { problem, value:getValue(), waiting:getValue() }, { "useTween: info must be a TweenInfo, but is nil", 1, 2 }
end

cases["takes any truthy value for immediate"] = function(kit)
	local value, update, values, playAnimation
	kit.mount(function()
		value, update = Flowstate.useSpring({ start = 0 })
		values, playAnimation = Flowstate.useGroupAnimation({
			go = Flowstate.useAnimation({ x = Spring({ target = 2 }) }),
		}, { x = 0 })
	end)
	update({ target = 1 }, 1)
	playAnimation("go", "now")
	return { value:getValue(), values.x:getValue() }, { 1, 2 }
end

cases["holds a value while its target, start or info is nil"] = function(kit)
	local value, steered
	local render = kit.mount(function(props)
		value = Flowstate.useTweenValue({ start = props.start, target = props.target, info = props.info })
		steered = Flowstate.useSpring({ start = props.start })
	end, { start = 1, info = SECOND })
	render({})
	kit.step(1)
	local held = value:getValue()
	render({ target = 3 })
	kit.step(0.5)
	return { held, value:getValue(), steered:getValue() }, { 1, 2, 1 }
end

cases["counts a modifier or a transparency of nil or false as 0"] = function(kit)
	local seen
	kit.mount(function()
		local empty = React.useBinding(nil)
		seen = {
			Flowstate.useTransparencyModifier(false)(0.25):getValue(),
			Flowstate.useTransparencyModifier(empty)(0.25):getValue(),
			Flowstate.useTransparencyModifier(0.5)(false):getValue(),
			Flowstate.useTransparencyModifier(0.5)(empty):getValue(),
		}
	end)
	return seen, { 0.25, 0.25, 0.5, 0.5 }
end

cases["knows list children by their Instance keys, though they share a name"] = function(kit)
	local first, second = Instance.new("Model"), Instance.new("Model")
	local removed = {}
	local function Row(props)
		removed[props.label] = props.remove == true
		return e("Frame")
	end
	kit.mount(function(hasFirst)
		return e(Flowstate.DynamicList, {}, {
			[first] = hasFirst and e(Row, { label = "first" }),
			[second] = e(Row, { label = "second" }),
		})
	end, true)(false)
	return removed, { first = true, second = false }
end

cases["tweens a colour from a channel above 1"] = function(kit)
	local color
	kit.mount(function()
		color = Flowstate.useTweenValue({
			start = Color3.new(3, 0, 0),
			target = Color3.new(0, 0, 0),
			info = SECOND,
			colorSpace = "srgb",
		})
	end)
	kit.step(0.5)
	return color:getValue().R, 1.5
end

-- `outside` has the spec's `container`, `act` and `step`. Returns the cases by title, ready to call.
return function(outside)
	local ReactRoblox = require(Packages.ReactRoblox)
	local ready = {}
	for title, case in cases do
		ready[title] = function()
			local root = ReactRoblox.createRoot(outside.container())
			local function mount(body, first)
				local function Subject(props)
					return body(props.value)
				end
				local function render(value)
					outside.act(function()
						root:render(e(Subject, { value = value }))
					end)
				end
				render(first)
				return render
			end
			local seen, expected = case({ mount = mount, step = outside.step })
			outside.act(function()
				root:unmount()
			end)
			return { seen = seen, expected = expected }
		end
	end
	return ready
end
