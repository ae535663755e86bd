# The cells are model-transcribed from a machine-read copy of the manuscript, and an illegible one is empty.
# Tables 10 and 12 are printed sideways and lose their labels in that copy, so their cells are taken to be in
# the order of Table 11. MSC's widths are cut off, and so are the sizes of case III for 4 and 8 strata.
format: 1
title: Tests and intervals for stratified bilateral data
source: Shen, Ma and Tian, Common risk difference test and interval estimation of risk difference for stratified bilateral correlated data
replicates: 10000
printed: {rejection_rate: primary, coverage: Intervals, mean_width: Intervals}
# The right values in discrepancies.csv are from right.R.
# With the inferred settings, 1,000 replicates give 327 of the 336 balanced widths for 2 and 4 strata to within 0.002, and MSC
# covers 96.5% on average, for the printed 96.3%. The authors have not confirmed them. Case III's sizes for 2 strata run together.
# Over a quarter of the trials of Table 3's first row have an empty cell. Analysing them all gives sizes of 5.7, 6.3 and 5.1% for
# the printed 4.58, 5.05 and 4.31%; discarding them gives 4.2, 4.6 and 4.0%.
findings:
  rotated: >-
    The paper's: three rows of each table of powers are out of order. The row II c fits the setup III a, the
    row III a fits III b, and the row III b fits II c, as well as the other nine rows fit their own.
  settings: >-
    The paper's: Tables 10 to 12 do not come from the settings of Table 9. They fit the correlations (0.2, 0.6)
    for A and (0.4, 0.6) for B, and the rates (0.2, 0.5) for a and (0.3, 0.6) for b, which we inferred from the widths.
    Those also give the excess coverage of AW1, AW2 and MSC.
  misread: >-
    Probably ours: the machine-read copy that was transcribed has 92.6. In Table 11 AW1 has 95.6, and with strata
    of one size AW2 must equal it. The printed page was not seen.
