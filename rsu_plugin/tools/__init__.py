"""One function a tool, from its inputs to its result. The toolbox and the command call these."""
