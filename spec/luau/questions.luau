-- A game in plain Luau that awaits its dialogs.
local Packages = script.Parent.Packages
local Flowstate = require(Packages.Flowstate)
local React = require(Packages.React)
local ReactRoblox = require(Packages.ReactRoblox)

local e = React.createElement
local Dialog = Flowstate.Dialog

local function renderAmount(resolve)
	return e(Dialog.Content, {}, {
		Ten = e(Dialog.Close, {
			[React.Event.Activated] = function()
				resolve(10)
			end,
		}),
	})
end

return function(container, onAnswer)
	local dialogs = Flowstate.createDialogQueue()
	task.spawn(function()
		onAnswer(dialogs.confirm({ title = "Sell?" }):expect())
		dialogs.confirm({ title = "Never shown" }):cancel()
		onAnswer(dialogs.open(renderAmount):expect())
		dialogs.confirm({ title = "Again?" }):andThen(onAnswer)
	end)

	local root = ReactRoblox.createRoot(container)
	root:render(e(Dialog.Host, { queue = dialogs }))
	return function()
		root:unmount()
	end
end
