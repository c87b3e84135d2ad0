"""The colours that maps in QGIS and reports share."""

NEW_UNIT, EXISTING_UNIT, INK = "#00a6c7", "#8a949c", "#15232d"
#: For strategies and other series. Mostly Okabe and Ito's, which the colour-blind can tell apart.
SERIES = ("#0072b2", "#56b4e9", "#999999", "#e69f00", "#d55e00", INK, "#009e73", "#cc79a7")
