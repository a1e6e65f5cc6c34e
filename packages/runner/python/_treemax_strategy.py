"""Stands in for a strategy that cannot be imported by its own name, such as bot_v1.2.py or random.py.

The workers of multiprocessing import a function's module by name, and find this file.
"""

from treemax._module import run_strategy_in

run_strategy_in(globals())
