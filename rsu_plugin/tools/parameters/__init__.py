"""Every parameter of every tool, declared once for the toolbox, the command and the manual.

Nothing here imports pandas, so the toolbox lists the tools even where it is missing.
"""
