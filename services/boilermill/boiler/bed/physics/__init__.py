"""The fluidized bed's physics.

"Antonov et al." is Antonov, Sidorov, Tyurkin and Shcherbakov, *Уточнённый тепловой расчёт топок
низкотемпературного кипящего слоя*. docs/method/fluidized-bed.md lists where its print is mended.
"""
