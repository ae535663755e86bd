# In studies this small, every degree of freedom tells.
study: {id: edges-scaled}
analyses:
  - {id: ema, method: power, design: partial_replicate, limits: ema_abel, cv: 0.2, test_cv: 0.05, effect: 1, n: 4}
  - {id: fda, method: power, design: partial_replicate, limits: fda_rsabe, cv: 0.6, test_cv: 0.2, effect: 1, n: 7}
  - {id: narrow, method: power, design: full_replicate, limits: fda_nti, cv: 0.1, effect: 1, n: 12, replicates: 1000}
