package org.achci.ui;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NativesTest {
    @ParameterizedTest
    @CsvSource({
        "Windows 11,amd64,win",
        "Linux,amd64,linux",
        "Mac OS X,aarch64,mac-aarch64",
        "Mac OS X,x86_64,mac",
        "Linux,aarch64,linux-aarch64",
        "Windows 11,aarch64,win-aarch64"
    })
    void namesASystemAsJavaFxDoes(String os, String arch, String platform) {
        assertThat(Natives.platform(os, arch)).isEqualTo(platform);
    }

    @Test
    void anX64JavaOnAMacGetsAdviceForBothKindsOfMac() {
        assertThat(Natives.advice("mac"))
                .contains("On Apple silicon, use a Java for aarch64", "-Djavafx.platform=mac")
                .doesNotContain("this is an Intel Mac");
    }
}
