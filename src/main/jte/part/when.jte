@import java.time.Instant
@import org.launchgate.admin.console.Chrome
@import org.launchgate.admin.console.Show
@param Instant time
@param Chrome chrome
<span class="time">${Show.time(time)}</span>
@if(time != null)
  <small>${Show.distance(time, chrome.now())}</small>
@endif
