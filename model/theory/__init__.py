"""What plate theory gives for a quantity at a point, before anything is solved. Start at `classify`.

Throughout, a line is known by the `axis` that it is normal to: 0 for x = const, such as a girder, and 1 for
y = const, such as a pier. Its two *sides* are -1 and 1 along that axis. The *origin* is the point asked of.
"""
