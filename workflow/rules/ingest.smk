rule ingest:
    """Read the columns that the plan needs, and apply the data set's own rules."""
    input:
        data=study.data_file,
    output:
        table="ingest/{dataset}/{key}/table.parquet",
    log:
        "logs/ingest/{dataset}/{key}.log",
    priority: 2
    run:
        study.step(steps.ingest, input, output, log)
