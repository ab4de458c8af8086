-- Looked for first, so that a game with no React is told of that, and not of ReactRoblox.
require(script.findHostPackage)("React", "react")

-- Starts the bundled roblox-ts runtime, which the compiled modules need, and returns the library.
local runtime = require(script.runtime.RuntimeLib)
local library = table.clone(runtime.import(script, script.library))

-- Loaded on first use, so that only a game that uses it needs Charm.
setmetatable(library, {
	__index = function(_, name)
		return if name == "Charm" then runtime.import(script, script.library.charm) else nil
	end,
})

-- The build writes the exported types here.

return library :: Flowstate
