def builds = new File(basedir, 'build.log').text.split('Scanning for projects').drop(1)
assert builds[0] =~ /inside\[a] +ran in/ && builds[0] =~ /forked\[b] +ran in/
assert !builds[1].contains('ran in') && builds[1].contains('2 reproduced')
assert builds[2].contains('parameter rate changed from 1 to 2') && builds[2].contains('2 not checked')
assert new File(basedir, 'target/replication/b.csv').text == 'mean\n60.0\n'
