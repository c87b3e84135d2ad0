"""Running algorithms in this process's QGIS."""

from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)

from rsu_plugin.files.vector import save_layer


class RunError(Exception):
    """An algorithm failed. The message is its log."""


class Workbench:
    """A project, a context and the last run's log."""

    def __init__(self):
        self.project = QgsProject.instance()
        self.context = QgsProcessingContext()
        self.context.setProject(self.project)
        self.log = ""

    def run(self, algorithm, feedback=None, **parameters):
        feedback = feedback or QgsProcessingFeedback()
        found = QgsApplication.processingRegistry().createAlgorithmById(algorithm)
        if found.parameterDefinition("OUTPUT"):
            parameters.setdefault("OUTPUT", "memory:")
        values = {name: str(it) if hasattr(it, "suffix") else it for name, it in parameters.items()}
        valid, message = found.checkParameterValues(values, self.context)
        results, valid = found.run(values, self.context, feedback) if valid else ({}, False)
        self.log = message + feedback.textLog()
        if not valid:
            raise RunError(self.log)
        return results

    def layer(self, output):
        return QgsProcessingUtils.mapLayerFromString(output, self.context)

    def column(self, output, field):
        return [feature[field] for feature in self.layer(output).getFeatures()]

    def add(self, source, provider="ogr"):
        layer = (
            source
            if isinstance(source, QgsVectorLayer)
            else QgsVectorLayer(str(source), "layer", provider)
        )
        assert layer.isValid()
        return self.project.addMapLayer(layer)

    def saved(self, layer, path):
        """A layer of the core, through a file, in the project."""
        save_layer(layer, path)
        return self.add(path)

    def in_memory(self, layer):
        return self.add(layer.materialize(QgsFeatureRequest()))

    def from_wkt(self, definition, *rows):
        """A memory layer from (wkt, values...)."""
        from qgis.core import QgsGeometry

        layer = self.add(definition, "memory")
        for wkt, *values in rows:
            feature = QgsFeature(layer.fields())
            feature.setGeometry(QgsGeometry.fromWkt(wkt))
            feature.setAttributes(values)
            assert layer.dataProvider().addFeature(feature)
        return layer
