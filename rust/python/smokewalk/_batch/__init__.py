"""`smokewalk batch`: many bakes, on a Dask cluster. Only `cluster` and `worker` import Dask."""
