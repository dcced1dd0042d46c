"""Prints how long pandas takes to read a CSV file: `pairs` with factorize, or a `matrix`."""

import json
import sys
import time

import pandas

kind, path = sys.argv[1:]
began, cpu_began = time.perf_counter(), time.process_time()
if kind == "pairs":
    frame = pandas.read_csv(path)
    rows, columns = (len(pandas.factorize(frame[name])[1]) for name in frame)
else:
    frame = pandas.read_csv(path, index_col=0)
    rows, columns = frame.shape
seconds, cpu = time.perf_counter() - began, time.process_time() - cpu_began
print(json.dumps({"seconds": seconds, "cpu": cpu, "cells": rows * columns}))
