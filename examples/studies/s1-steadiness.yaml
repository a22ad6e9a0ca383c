notes: How steady the load of slab S1 is with the law of Eder et al. (2010), when fc changes by 0.4 %.
base: ../s1.yaml
vary:
  concrete.fc: [23.904, 24, 24.096]
