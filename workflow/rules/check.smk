rule check_cases:
    """Run the validation cases of one method."""
    output:
        outcomes="check_cases/{method}/{key}/outcomes.csv",
    log:
        "logs/check_cases/{method}/{key}.log",
    priority: 1
    run:
        study.step(steps.check_cases, input, output, log)


rule check_references:
    """Compare with the study's own QC results too. Any mismatch stops the flow here."""
    input:
        results=study.made(rules.collect.output.results),
        cases=study.made(rules.check_cases.output.outcomes),
        qc=study.named("analyses", "baseline"),
    output:
        outcomes=report("check_references/{key}/validation.csv", category="Validation"),
    log:
        "logs/check_references/{key}.log",
    run:
        study.step(steps.check_references, input, output, log)
