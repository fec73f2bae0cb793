"""How books and calculation notes get made, whatever they hold.

A document is cut into `task`s. `run` hands them out as `schedule` says, through joblib, to `local` processes
or a Dask `cluster`, and gives their results in order. `atomic` puts the files in place whole, or not at all.
It keeps any file in the way whose `purpose` is another.
"""

THREAD_VARIABLES = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS")
