# Written by expected.R.
format: 1
title: "Clinical change from Python, on simulated data"
source: "Base R 4.2.2, from the formulas (expected.R)"
evidence: software
given:
  pre: '[[4.1, 4.4, 4.8, 3.4, 4.9, 4.3, 4.2, 4, 4.6, 3.9, 4.8, 4.7, 4.3, 4.6, 3.5, 4.1, 3.6, 4.4, 3.9, 3.8, 4.7, 4.6, 3.6, 4, 4.4, 3.7, 4, 5, 3.7, 3.9, 3.5, 3.3, 4.1, 3.8, 4.3, 4.1, 3.5, 4.4, 4.1, 3.6], [3.7, 4.3, 4.3, 3.9, 4.9, 4, 4, 4.1, 4, 3.9, 4.1, 4.6, 3.9, 4.5, 4.6, 4.5, 3.3, 3.8, 4.5, 3.7, 4.1, 3.2, 3.6, 3.8, 3.1, 3.7, 4.2, 3.7, 4.3, 4.7, 4.5, 5, 3.9, 4.4, 3.9, 3.8, 4.1, 3.8, 3.7, 4]]'
  post: '[[5.3, 3.9, 3.9, 2.6, 5.2, 3.2, 4.3, 4.6, 6.7, 4.8, 5.4, 4.4, 4.3, 6, 2.5, 4.5, 4.4, 4.3, 3.2, 5.3, 4.6, 6.3, 4.5, 3.2, 3.9, 4.7, 3.1, 4.5, 4.2, 2.4, 4.4, 2.5, 3.4, 2.7, 3.8, 4.9, 4.9, 4, 3.3, 1.7], [3.5, 3, 3.1, 2.9, 4.7, 3.3, 4.6, 4.1, 3.5, 3.7, 4, 4.5, 2.3, 5.2, 3, 5.2, 3.6, 4.2, 4, 3.1, 3.2, 2.9, 4.5, 4.1, 1, 4.3, 2.4, 4.6, 4.2, 5.8, 5.1, 5.6, 3.5, 4.8, 4.7, 3.1, 5.3, 4.3, 3.1, 5]]'
  norm: '[5.1, 5.2, 4.6, 4.4, 5.4, 4.4, 5, 4.7, 4.9]'
calls:
  - {call: 'reliable_change(pre, post, 0.8, "higher").index[:, :3]',
     gives: ["4.1916305", "-1.7465127", "-3.1437229", "-0.73701723", "-4.7906120", "-4.4221034"]}
  - {call: '[*reliable_change(pre, post, 0.8, "higher").counts([4.25, 3.85]).values()]',
     gives: ["10", "3", "4", "9", "13", "16", "13", "12"]}
  - {call: 'np.hstack([*clinical_cutoffs(pre, norm, "higher").values()])',
     gives: ["5.0203120", "4.9106286", "4.1476635", "4.5305915", "4.4925484"]}
  - {call: '[*reliable_change(pre, post, 0.8, "lower").counts([4.25, 3.85]).values()]',
     gives: ["2", "8", "11", "4", "13", "16", "14", "12"]}
  - {call: 'np.hstack([*clinical_cutoffs(pre, norm, "lower").values()])',
     gives: ["3.2096880", "3.1943714", "5.5634476", "4.5305915", "4.4925484"]}
  - {call: 'reliable_change([[2, 2], [1, 2]], [[3, 4], [3, 4]], 0, "higher").counts([1, np.nan])["worse"]',
     gives: [".", "."]}
  - {call: 'success_rate_difference(post, np.array(pre)[:, :7], "higher").estimate',
     gives: ["-0.075000000", "-0.11785714"]}
  - {call: 'success_rate_difference(post, np.array(pre)[:, :7], "higher").se',
     gives: ["0.18804017", "0.17190867"]}
  - {call: 'success_rate_difference(post, np.array(pre)[:, :7], "higher").df',
     gives: ["17.486489", "28.868791"]}
  - {call: 'reliable_change(pre, post, -0.1, "higher")', raises: "reliability is -0.1"}
  - {call: 'reliable_change(pre, post, 1, "higher")', raises: "reliability is 1"}
  - {call: 'reliable_change([1, 2, 3], [1, 2], 0.8, "higher")', raises: "one finite score"}
  - {call: 'reliable_change([1, 2, 3], [1, np.nan, 2], 0.8, "higher")', raises: "one finite score"}
