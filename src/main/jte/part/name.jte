@import org.launchgate.admin.console.Show
@import org.launchgate.names.DomainName
@param DomainName name
@param String href = null
<a class="name" href="${href == null ? Show.link(name) : href}"><bdi>${name.unicode()}</bdi></a>
@if(!name.unicode().equals(name.ascii()))
  <small>${name.ascii()}</small>
@endif
