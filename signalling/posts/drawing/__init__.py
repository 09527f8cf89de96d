"""The one geometry of semaphores, discs and indicators. The panel, the cab and the questions only paint it."""
