def builds = new File(basedir, 'build.log').text.split('Scanning for projects').drop(1)
assert builds[0].contains('1 reproduced')
assert builds[1].contains('replication.strict is set, and 1 claim is not checked')
assert builds[2].contains('Ask the statistics office.') && builds[2].contains('data/census.csv')
assert !new File(basedir, 'data').exists()

def summary = new groovy.json.JsonSlurper().parse(new File(basedir, 'target/replication/summary.json'))
assert summary.inputs*.status == ['stand-in']
assert summary.claims*.status == ['not-checked']
assert summary.exhibits*.status == ['synthetic']
