package dev.envbinder.samples.kotlin

import dev.envbinder.Env
import dev.envbinder.EnvBinder
import dev.envbinder.EnvConfig
import dev.envbinder.EnvGroup
import dev.envbinder.core.EnvException
import dev.envbinder.core.Secret
import jakarta.validation.Constraint
import jakarta.validation.Payload
import jakarta.validation.constraints.AssertTrue
import jakarta.validation.constraints.Email
import jakarta.validation.constraints.Max
import jakarta.validation.constraints.Min
import jakarta.validation.constraints.Pattern
import jakarta.validation.constraints.Size
import java.time.Duration
import kotlin.reflect.KClass
import org.assertj.core.api.Assertions.assertThat
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows

class BindingTest {
    enum class Mode { FAST, SAFE }

    @EnvConfig
    data class Defaults(
        val port: Int = 8080,
        val admin: Int = port + 1,
        val region: String? = "eu",
        val owner: String? = null,
        val limit: Long?,
        val isOn: Boolean = true,
        val mode: Mode = Mode.SAFE,
        val pause: Duration = Duration.ofSeconds(1),
        internal val ratio: Double = 0.5,
        private val mark: Char = 'x',
        @Env(defaultValue = "2") val text: Short = 1,
    )

    @Test
    fun defaultArgumentsHoldAndSeeTheBoundValues() {
        assertThat(bind<Defaults>()).isEqualTo(Defaults(limit = null, text = 2))
        assertThat(bind<Defaults>("PORT=1", "LIMIT=0").admin).isEqualTo(2)
        assertThat(bind<Defaults>("PORT=0", "IS_ON=false")).isEqualTo(Defaults(0, limit = null, isOn = false, text = 2))
        assertRoundTrip(Defaults(1, 5, "us", "me", 3, false, Mode.FAST, Duration.ZERO, 1.0, 'y', 9))
        assertRoundTrip(Defaults(limit = null))
    }

    @Test
    fun aNullThatWouldReadBackAsTheDefaultIsNotWritten() {
        assertThat(refused { EnvBinder.marshal(Defaults(region = null, limit = 1)) }).containsExactly("REGION")
    }

    @EnvConfig
    data class Wide(
        val v0: Int = 0, val v1: Int = 1, val v2: Int = 2, val v3: Int = 3, val v4: Int = 4, val v5: Int = 5,
        val v6: Int = 6, val v7: Int = 7, val v8: Int = 8, val v9: Int = 9, val v10: Int = 10, val v11: Int = 11,
        val v12: Int = 12, val v13: Int = 13, val v14: Int = 14, val v15: Int = 15, val v16: Int = 16, val v17: Int = 17,
        val v18: Int = 18, val v19: Int = 19, val v20: Int = 20, val v21: Int = 21, val v22: Int = 22, val v23: Int = 23,
        val v24: Int = 24, val v25: Int = 25, val v26: Int = 26, val v27: Int = 27, val v28: Int = 28, val v29: Int = 29,
        val v30: Int = 30, val v31: Int = 31, val v32: Int = 32, val v33: Int = 33,
    )

    @Test
    fun moreDefaultsThanOneMaskHolds() {
        assertThat(bind<Wide>("V0=7", "V31=7", "V33=7")).isEqualTo(Wide(v0 = 7, v31 = 7, v33 = 7))
        assertThat(bind<Wide>()).isEqualTo(Wide())
    }

    @EnvConfig
    data class Groups(
        @EnvGroup val main: Db = Db("local"),
        @EnvGroup val replica: Db?,
        @EnvGroup val spare: Db? = null,
        @EnvGroup(enabledBy = "ENABLED") val audit: Db? = null,
        @EnvGroup val nodes: List<Db> = listOf(Db("seed")),
        @EnvGroup val stores: Map<Mode, Storage> = emptyMap(),
        @EnvGroup val labels: Map<String, String> = mapOf("TEAM" to "ops"),
    )

    @Test
    fun groups() {
        assertThat(bind<Groups>()).isEqualTo(Groups(replica = null))
        assertThat(bind<Groups>("AUDIT_ENABLED=false", "AUDIT_HOST=a").audit).isNull()
        assertThat(refused { bind<Groups>("REPLICA_PORT=1") }).containsExactly("REPLICA_HOST")
        assertRoundTrip(Groups(replica = null))
        assertRoundTrip(
            Groups(
                Db("m", 1, Secret.of("s")), Db("r"), Db("s"), Db("a"), listOf(Db("n")),
                mapOf(Mode.FAST to Storage.Memory, Mode.SAFE to Storage.Bucket("b")), mapOf("A" to "b"),
            ),
        )
    }

    @Test
    fun anEmptyListThatWouldReadBackAsTheDefaultIsNotWritten() {
        assertThat(refused { EnvBinder.marshal(Groups(replica = null, nodes = emptyList())) }).isNotEmpty()
    }

    @EnvConfig(prefix = "QUEUE_")
    sealed interface Queue

    sealed class Remote(open val url: String, val retries: Int) : Queue

    class Broker(override val url: String, retries: Int = 3) : Remote(url, retries)

    object Direct : Queue

    @Test
    fun sealedTypes() {
        val broker = bind<Queue>("QUEUE_TYPE=broker", "QUEUE_URL=u")

        assertThat(EnvBinder.marshal(broker))
            .isEqualTo(mapOf("QUEUE_TYPE" to "broker", "QUEUE_URL" to "u", "QUEUE_RETRIES" to "3"))
        assertThat(bind<Queue>("QUEUE_TYPE=direct")).isSameAs(Direct)
    }

    @Size(max = 3)
    @Constraint(validatedBy = [])
    annotation class Brief(
        val message: String = "",
        val groups: Array<KClass<*>> = [],
        val payload: Array<KClass<out Payload>> = [],
    )

    @EnvConfig
    data class Checked(
        @Min(1) val bare: Int = 1,
        @field:Min(1) val field: Int = 1,
        @get:Min(1) val getter: Int = 1,
        @param:Min(1) val parameter: Int = 1,
        @property:Brief val property: String = "",
        val words: List<@Pattern(regexp = "a+", flags = [Pattern.Flag.CASE_INSENSITIVE]) String> = emptyList(),
        val weights: Map<@Size(min = 2) String, @Max(9) Int> = emptyMap(),
        val mails: Set<@Email String>? = null,
        val token: Secret<@Size(min = 4) String>? = null,
    ) {
        @get:AssertTrue
        val isOrdered: Boolean get() = bare <= this.field

        init {
            require(getter != 13) { "unlucky" }
        }
    }

    @Test
    fun everyConstraintIsChecked() {
        val faulty = arrayOf(
            "BARE=0", "FIELD=0", "GETTER=0", "PARAMETER=0", "PROPERTY=long", "WORDS=b", "WEIGHTS=ab=10", "MAILS=x", "TOKEN=t",
        )

        assertThat(refused { bind<Checked>(*faulty) }).isEqualTo(faulty.map { it.substringBefore('=') })
        assertThat(bind<Checked>("WORDS=aA").words).containsExactly("aA")
        assertThat(refused { bind<Checked>("BARE=2") }).hasSize(1)
        assertThat(assertThrows<EnvException> { bind<Checked>("GETTER=13") }).hasMessageContaining("unlucky")
    }

    data class Partly(@Env("SIZE") val count: Int = 1, val other: Int = 2)

    data class Wholly(@Env("SIZE") val count: Int = 1, val other: Int)

    data class Nesting(@EnvGroup("") val partly: Partly)

    @Test
    fun withNoMarkTheAnnotatedPropertiesBindIfTheyAreEnough() {
        assertThat(bind<Partly>("OTHER=5")).isEqualTo(Partly(1, 2))
        assertThat(bind<Wholly>("OTHER=5")).isEqualTo(Wholly(1, 5))
        assertThat(bind<Nesting>("OTHER=5").partly).isEqualTo(Partly(1, 5))
    }

    class Annotated {
        @Env lateinit var host: String
        @Env var port: Int = 1
        @Env(required = false) var retries: Int = 3
        @Env var note: String? = "kept"

        @Env(defaultValue = "false")
        var isQuiet: Boolean = false
            set(value) {
                field = value
                retries = if (value) 0 else retries
            }
    }

    @EnvConfig(allFields = true)
    class Bean(val name: String) {
        lateinit var host: String
        var retries = 3
        val label by lazy { name }
    }

    @Test
    fun propertiesInTheBody() {
        assertThat(refused { bind<Annotated>() }).containsExactly("HOST", "PORT")
        assertThat(EnvBinder.marshal(bind<Annotated>("HOST=h", "PORT=2")))
            .isEqualTo(mapOf("HOST" to "h", "PORT" to "2", "RETRIES" to "3", "NOTE" to "kept", "IS_QUIET" to "false"))
        assertThat(bind<Annotated>("HOST=h", "PORT=2", "IS_QUIET=true").retries).isZero()
        assertThat(refused { bind<Bean>() }).containsExactly("NAME", "HOST")
        assertThat(bind<Bean>("NAME=n", "HOST=h").retries).isEqualTo(3)
    }

    data class Tag(val text: String) {
        companion object {
            @JvmStatic fun of(text: String) = Tag(text)
        }
    }

    @EnvConfig
    data class Values(
        val tag: Tag,
        val blank: String = "",
        val none: List<String> = emptyList(),
        val some: List<String> = listOf("a"),
    )

    @Test
    fun ownTypesAndEmptyDefaultsAreWrittenBack() {
        assertRoundTrip(Values(Tag("blue")))
        assertRoundTrip(Values(Tag("blue"), some = emptyList()))
    }

    @EnvConfig
    data class Outer(@EnvGroup("") val config: Config)

    @Test
    fun aClassFromAnotherCompilation() {
        assertThat(refused { bind<Outer>("NAME=n", "DB_HOST=h", "PORT=0") }).containsExactly("PORT")
        assertThat(bind<Outer>("NAME=n", "DB_HOST=h").config.admin).isEqualTo(8081)
    }

    private inline fun <reified T : Any> bind(vararg variables: String): T =
        EnvBinder.bind(T::class.java, variables.associate { it.substringBefore('=') to it.substringAfter('=') })

    private inline fun <reified T : Any> assertRoundTrip(config: T) {
        assertThat(EnvBinder.bind(T::class.java, EnvBinder.marshal(config))).isEqualTo(config)
    }

    private fun refused(action: () -> Any): List<String> =
        assertThrows<EnvException> { action() }.problems().map { it.name() }
}
