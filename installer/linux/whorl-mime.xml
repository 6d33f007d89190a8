<?xml version="1.0" encoding="UTF-8"?>
<!-- APK has a type already. The low weights let any other definition of these endings win. -->
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-android-app-bundle">
    <comment>Android App Bundle</comment>
    <sub-class-of type="application/zip"/>
    <glob pattern="*.aab" weight="40"/>
  </mime-type>
  <mime-type type="application/x-ios-app">
    <comment>iOS app</comment>
    <sub-class-of type="application/zip"/>
    <glob pattern="*.ipa" weight="40"/>
  </mime-type>
</mime-info>
