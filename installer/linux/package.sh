# shellcheck shell=bash disable=SC2154
# The Linux part of installer/build, which sets the variables: the portable archive and the .deb.

largest_deb=60000000
command -v dpkg-deb >/dev/null || fail "dpkg-deb is needed to make the .deb"
architecture=$(dpkg --print-architecture)
root=$work/deb
app=$root/opt/whorl
share=$root/usr/share

jpackage --type app-image --name whorl --icon icons/whorl-256.png --dest "$root/opt"
# A script takes the place of jpackage's launcher, which cannot set the locale or make the class-data archive.
rm -f "$app/lib/libapplauncher.so" "$app/lib/app/whorl.cfg" "$app/lib/app/.jpackage.xml"
install -m 755 installer/linux/whorl "$app/bin/whorl"
install -m 755 installer/class-data "$app/lib/app/"
install -m 644 installer/java-options "$app/lib/app/"

tar -C "$root/opt" --owner=0 --group=0 --sort=name -c whorl |
    gzip "-$level" >"$out/whorl-$version-linux-$architecture.tar.gz"

# jpackage's own .deb calls xdg-desktop-menu, which fails where there is no desktop. Plain files need no such step.
install -D -m 644 installer/linux/whorl.desktop "$share/applications/whorl.desktop"
install -D -m 644 installer/linux/whorl-mime.xml "$share/mime/packages/whorl.xml"
install -D -m 644 icons/whorl.svg "$share/icons/hicolor/scalable/apps/whorl.svg"
for size in 16 32 48 64 128 256 512; do
    install -D -m 644 "icons/whorl-$size.png" "$share/icons/hicolor/${size}x$size/apps/whorl.png"
done
mkdir "$root/usr/bin" "$root/DEBIAN"
ln -s /opt/whorl/bin/whorl "$root/usr/bin/whorl"
install -m 755 installer/linux/postinst installer/linux/prerm "$root/DEBIAN/"

# The runtime needs the C library that the JDK was built against.
glibc=$(grep -rahoE --include='*.so' 'GLIBC_2\.[0-9]+' "$runtime" | sort -uV | tail -n 1)
sed -e "s/@VERSION@/$version/" -e "s/@ARCHITECTURE@/$architecture/" -e "s/@GLIBC@/${glibc#GLIBC_}/" \
    -e "s/@SIZE@/$(du -sk "$root" | cut -f 1)/" installer/linux/control >"$root/DEBIAN/control"
(cd "$root" && find opt usr -type f -exec md5sum {} + | sort -k 2) >"$root/DEBIAN/md5sums"

deb=$work/whorl_${version}_$architecture.deb
dpkg-deb --root-owner-group -Zxz "-z$level" --build "$root" "$deb" >/dev/null
size=$(wc -c <"$deb")
((size <= largest_deb)) || fail "$deb has $size bytes; the limit is $largest_deb"
mv "$deb" "$out/"
