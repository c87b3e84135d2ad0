"""GTFS timetables: their files, the runs of one day, and where each run is at each time."""
