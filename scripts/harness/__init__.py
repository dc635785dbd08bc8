"""What the judge, the stress tester, the bundler and the benchmark share."""
