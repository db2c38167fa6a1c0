alphabet: [0, 1]
start: s0
accept: [s3, new2]
transitions:
  s0: {0: s0, 1: s1}
  s1: {0: new1, 1: s1}
  s2: {0: s0, 1: s3}
  s3: {0: s3, 1: s3}
  new1: {0: s0, 1: new2}
  new2: {0: new2, 1: new2}
