format: 1
title: A label written in two ways is refused, and so are rows that make no pairs
refused:
  A letter left out: "row 14, column DRUG: 'Placeb' differs only in spelling from the plan's 'Placebo'"
  A letter replaced: "row 15, column DRUG: 'Activo' differs"
  A number that lost its last digits: "row 14, column DOSE: '3.09999990463257' differs"
  An accent left out: "row 14, column CITY: 'Zurich' differs"
  Groups that differ in letter case: "row 14, column KIT: 'K1', 'k1' differ"
  Groups that differ by a rounding error: "row 14, column STRENGTH: '0.1', '0.100000001490116' differ"
  The arm of a subject with no row: "list.csv, row 16, column TRT: 'placebo' differs"
  An arm that nobody has: "'C' is not in column ARM"
  A third period: "is one of more than two periods"
  A period twice: "row 6, column PERIOD: '1' appears twice for one subject"
  Two weights for a pair: "row 2, column WEIGHT: '1' differs between the rows of one subject"
  The same, where it is kept as text: "column STRENGTH: '0.100000001490116' differs only in spelling from the plan's"
  Groups of numbers that differ so: "column DOSE: '3.1', '3.09999990463257' differ"
  A slip in a short word, in one row of six: "levels.csv, row 7, column ARM: 'Hign' differs"
