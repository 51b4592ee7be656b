@import org.launchgate.admin.console.Chrome
@param Chrome chrome
<input type="hidden" name="csrf" value="${chrome.csrf()}">
