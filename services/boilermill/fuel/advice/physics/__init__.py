"""The pure part of the advice. It works on one point: plain numbers, or arrays of one."""
