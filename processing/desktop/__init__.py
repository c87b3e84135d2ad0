"""What a user sees in the desktop: dialogs, styles, the sample town and the manual."""
