import dev.envbinder.*
import jakarta.validation.Constraint
import jakarta.validation.constraints.*

@JvmInline value class Id(val text: String)

// error VALUE_CLASS Wrapped.id: Id is a value class
@EnvConfig data class Wrapped(val id: Id)

// error VALUE_CLASS Timed.pause: Duration is a value class
@EnvConfig data class Timed(val pause: kotlin.time.Duration? = null)

// error VALUE_CLASS Listed.sizes: UInt is a value class
@EnvConfig data class Listed(val sizes: List<UInt>)

// error VALUE_CLASS Body.id: Id is a value class
class Body { @Env var id: Id = Id("") }

// error VALUE_CLASS Whole: Whole is a value class
@EnvConfig @JvmInline value class Whole(val text: String)

// error KOTLIN_PARAMETER Keyword: "default" cannot be bound: Java cannot name it
@EnvConfig data class Keyword(val default: Int = 1)

// error KOTLIN_PARAMETER Passing: "size" cannot be bound: it is no property
@EnvConfig class Passing(size: Int)

// error KOTLIN_PARAMETER NotNull.host: "host" cannot be bound: required = false
@EnvConfig data class NotNull(@Env(required = false) val host: String)

// warning KOTLIN_PARAMETER InBody: "native" cannot be bound: Java cannot name it
class InBody { @Env var size: Int = 1; @Env var native: Boolean = false }

// error NO_CONSTRUCTOR Closed: has no constructor to call
@EnvConfig class Closed private constructor(val size: Int)

// error STATIC_MEMBER Single.size: is static
object Single { @Env var size: Int = 1 }

// error UNSUPPORTED_TYPE Ungrouped.part: Part is not a supported type
@EnvConfig data class Ungrouped(val part: Part)

data class Part(val size: Int)

// error MISFIT_CONSTRAINT Misfit.sizes: @Email does not fit the type Integer
@EnvConfig data class Misfit(val sizes: List<@Email Int>)

@Constraint(validatedBy = []) annotation class Sound

// warning UNCHECKED_CONSTRAINT Write @get:Sound on the property of getTotal
@EnvConfig data class Computed(val size: Int) { @Sound val total: Int get() = size }

// warning NO_SETTINGS Empty: binds none of its fields, such as host
@EnvConfig class Empty { var host: String = "" }
