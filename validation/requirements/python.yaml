areas:
  The functions on arrays:
    - {id: PY-1, risk: medium, cases: [python-yuen],
       text: "Called from Python, the public functions have their stated defaults, broadcast, and refuse what is impossible."}
