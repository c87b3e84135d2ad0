"""RSU Planner: where to put roadside units so that the most distinct vehicles pass one.

The public interface is `rsu_plugin.api`. Everything else may change between releases.
"""

__version__ = "1.0.0"
