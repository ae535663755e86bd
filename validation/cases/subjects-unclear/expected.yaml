format: 1
title: Subjects with no row are never guessed at
refused:
  A file with rows only for those who had the event: "BLEED is either 'Y' or blank"
  A condition that the subjects with no row cannot be held to: "their SEX is unknown…Add SEX to"
  An event that the column never holds: "never holds the event 'Bled'"
  An arm of the list that is not that of the rows: "TRT01P does not agree with TRTA…arm: COLUMN}"
