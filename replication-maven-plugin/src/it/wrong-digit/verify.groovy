def failed = new File(basedir, 'build.log').text.split('Scanning for projects').last()
assert failed =~ /Failed to execute goal \S+:verify-numbers/
assert failed.contains('(Table 2, column 1): the paper has 0.134, but we computed 0.1431')
assert new File(basedir, 'target/replication/report/index.html').text.contains('0.1431')

def suite = new groovy.xml.XmlSlurper().parse(new File(basedir, 'target/replication/test-reports/TEST-wrong-digit.xml'))
assert suite.@tests == 1 && suite.@failures == 1
assert suite.testcase.failure.@message.text().contains('0.134')
