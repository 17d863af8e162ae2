def builds = new File(basedir, 'build.log').text.split('Scanning for projects').drop(1)
assert builds[0] =~ /(?s)check-inputs.*preprocess.*analyze.*mean +ran in.*verify-numbers.*1 reproduced.*exhibits.*table +ran in.*report/
assert !builds[1].contains('ran in')
assert builds[2].contains('replication.strict')
assert builds[3].contains('Skipped, because replication.skip is set') && !builds[3].contains('ran in')

def summary = new groovy.json.JsonSlurper().parse(new File(basedir, 'target/replication/summary.json'))
assert summary.format == 1
assert summary.inputs == [[id: 'wages', status: 'real']]
assert summary.steps*.status == ['up-to-date', 'up-to-date']
assert summary.claims[0].subMap('id', 'status', 'expected', 'actual') == [id: 'mean-wage', status: 'reproduced', expected: '30.0', actual: 30]
assert summary.exhibits == [[id: 'Table 1', status: 'built', file: 'target/replication/tables/table1.csv']]
