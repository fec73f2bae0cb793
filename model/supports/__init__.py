"""What holds and stiffens a plate: edges, bearings, columns and beams."""
