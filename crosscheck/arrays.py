"""The type of an array of numbers. The references import nothing of Abaque, so they have their own."""

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
