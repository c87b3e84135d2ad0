"""One function a tool, from its inputs to its result. The toolbox and the command both call these.

A result's attributes are the tool's outputs in lower case.
"""
