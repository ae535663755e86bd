# A call that must print no warning of NumPy's, as a division by zero would.
quietly <- function(call) sprintf('np.errstate(divide="raise", invalid="raise")(lambda: %s)() is not None', call)
