"""Writes the NetCDF test files with the reference library (pip install netCDF4). NetCdfTest has the same formulas."""
import netCDF4
import numpy as np

FORMATS = {"cdf1": "NETCDF3_CLASSIC", "cdf2": "NETCDF3_64BIT_OFFSET", "cdf5": "NETCDF3_64BIT_DATA", "hdf5": "NETCDF4"}

for name, kind in FORMATS.items():
    with netCDF4.Dataset(name + ".nc", "w", format=kind) as file:
        file.title = "Test grid"
        for dimension, length in [("time", None), ("lat", 3), ("lon", 5), ("letters", 4)]:
            file.createDimension(dimension, length)
        grid = ("time", "lat", "lon")
        packing = dict(zlib=True, shuffle=True, chunksizes=(3, 2, 2)) if name == "hdf5" else {}

        def add(variable, dtype, dimensions, values, attributes={}, **options):
            made = file.createVariable(variable, dtype, dimensions, **options)
            made.set_auto_maskandscale(False)
            made.setncatts(attributes)
            made[tuple(slice(0, n) for n in np.shape(values))] = values

        cells = np.arange(60).reshape(4, 3, 5)
        add("time", "i4", ("time",), [0, 12, 24, 36], {"units": "hours since 2001-02-28 00:00:00"})
        add("lat", "f8", ("lat",), [10.5, 11.5, 12.5])
        add("dust", "f4", grid, np.where(cells == 7, -3.4e38, cells / 4), fill_value=-3.4e38, **packing)
        add("packed", "i2", grid, np.where(cells == 8, -999, cells - 30),
            {"scale_factor": 0.5, "add_offset": 100.0, "missing_value": np.int16(-999)}, **packing)
        add("partial", "f8", grid, cells[:, :2, :2], **packing)
        add("level", "i1", ("lon",), [0, 100, -56, -6, -1], {"_Unsigned": "true", "valid_max": np.int8(-6)})
        add("crs", "i4", (), 4326)
        add("place", "S1", ("lat", "letters"), np.array(["Abe", "Bo", "Cuxa"], "S4").view("S1").reshape(3, 4))
        if name == "hdf5":
            add("names", str, ("lat",), np.array(["Abé", "Bo", "Cuxa"], object))
            file.createVariable("unwritten", "f4", ("lat",))
            file.createGroup("inner").createVariable("big", ">u2", ("lat",), endian="big")[:] = [1, 256, 60000]
