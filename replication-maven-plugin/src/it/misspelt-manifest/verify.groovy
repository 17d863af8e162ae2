def log = new File(basedir, 'build.log').text
assert log =~ /replication.yaml:3: .*no-such-program, which was not found/
assert log =~ /replication.yaml:4: .*Did you mean "analyze"/
assert log =~ /replication.yaml:6: .*Did you mean "makes"/
assert !log.contains('\tat org.')
