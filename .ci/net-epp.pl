#!/usr/bin/perl
# A client that is not ours, against the sandbox: a TLS login with a certificate, a claims check, and a sunrise registration.
use strict;
use warnings;
use Net::EPP::Simple;
use Net::EPP::Frame;
use Test::More;

my $LAUNCH = 'urn:ietf:params:xml:ns:launch-1.0';

my $sandbox = open(my $printed, '-|', 'bin/launchgate', 'sandbox') or die "cannot start the sandbox: $!";
END { local $?; if ($sandbox) { kill 'TERM', $sandbox; close $printed } }
my ($port, $folder);
while (<$printed>) {
    $port = $1 if /^EPP\s+localhost:(\d+)/;
    if (/^Files\s+(.+?): /) { $folder = $1; last }
}
die 'the sandbox did not start' unless $folder;

sub slurp { open(my $in, '<', shift) or die $!; local $/; <$in> }

# A first-come sunrise with claims beside it, in place of the sandbox's end-date one.
my $configuration = slurp("$folder/launchgate.yaml");
$configuration =~ s/mode: application, marks/claims: true, marks/ or die 'the sandbox has no sunrise';
open(my $out, '>', "$folder/launchgate.yaml") or die $!;
print $out $configuration;
close $out;
is(system('bin/launchgate', 'reload', '--config', "$folder/launchgate.yaml"), 0, 'reload');

my $epp = Net::EPP::Simple->new(
    host => 'localhost', port => $port, user => 'alpha', pass => 'alpha-secret', load_config => 0, timeout => 30,
    verify => 1, ca_file => "$folder/ca.pem", cert => "$folder/alpha.pem", key => "$folder/alpha.key");
ok($epp, 'login') or BAIL_OUT($Net::EPP::Simple::Error);

sub launch {
    my ($frame, $verb) = @_;
    my $extension = $frame->createElement('extension');
    $frame->command->insertBefore($extension, $frame->clTRID);
    my $element = $extension->addNewChild($LAUNCH, "launch:$verb");
    $element->addNewChild($LAUNCH, 'launch:phase')->appendText('sunrise');
    return $element;
}

my $check = Net::EPP::Frame::Command::Check::Domain->new;
$check->addDomain($_) for qw(aurora.example plain.example);
launch($check, 'check');
my $claims = $epp->request($check);
is_deeply([map { $_->getAttribute('exists') } $claims->getElementsByTagNameNS($LAUNCH, 'name')], [1, 0], 'claims check');

sub register {
    my ($name) = @_;
    my ($mark) = slurp("$folder/aurora.smd") =~ /BEGIN ENCODED SMD-----(.*)-----END/s;
    my $create = Net::EPP::Frame::Command::Create::Domain->new;
    $create->setDomain($name);
    $create->setRegistrant('holder1');
    $create->setAuthInfo('Net-EPP-7');
    launch($create, 'create')->addNewChild('urn:ietf:params:xml:ns:signedMark-1.0', 'smd:encodedSignedMark')->appendText($mark);
    return $epp->request($create)->code;
}

is(register('basalt.example'), 2306, 'a mark for another name is refused');
is(register('aurora.example'), 1000, 'registration with a signed mark');
is($epp->domain_info('aurora.example')->{clID}, 'alpha', 'the registry has the name');
ok($epp->logout, 'logout');
done_testing;
